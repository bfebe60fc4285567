"""A run that walks its routes as data and sees each use of memory: for events, retries, jobs and saved state."""
