"""Listeners that write a run's events somewhere."""
