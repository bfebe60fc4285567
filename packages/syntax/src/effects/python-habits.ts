/** What is known, by name alone, of the Python that a program calls. */
import { words } from '../names/python-words.ts';

/** Built-ins that change no argument, and cannot end the program or wait for the user. */
export const HARMLESS_BUILT_INS = words(`
  abs all any bool chr dict divmod enumerate float format int isinstance len list log max min ord print range repr
  reversed round set sorted str sum tuple zip`);

/** Methods of strings, lists and dicts that leave them as they are. */
export const READING_METHODS = words(`
  capitalize casefold center copy count endswith find format get index isalnum isalpha isdigit items join keys ljust
  lower lstrip partition removeprefix removesuffix replace rjust rstrip split splitlines startswith strip title upper
  values zfill`);

export const CHANGING_METHODS = words('append clear extend insert pop popitem remove reverse setdefault sort update');

/** Keyword arguments whose values a built-in calls. */
export const CALLED_KEYWORDS = words('key file');

/** Built-ins through which code can use names that its text does not show. */
export const REFLECTION = words('eval exec globals locals vars');

export const EXITS = words('exit _exit quit SystemExit KeyboardInterrupt abort kill raise_signal');

/** A guess, fit only for a warning: a function named so is taken to leave its arguments as they are. */
export const READING_VERB =
  /ask|chat|choice|complete|copy|create|dump|format|generate|info|invoke|log|mean|median|post|print|render|report|save|send|show|summar|write/i;
