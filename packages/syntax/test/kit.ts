import { createTestKit } from '@orchlang/language/testing';
import { aeonDialect } from '../../../dialect/aeon/src/index.ts';
import { libDialect } from '../../../dialect/lib/src/index.ts';
import { orchDialect } from '../../../dialect/orch/src/index.ts';

export const { load, check, render, fix, build } = createTestKit([orchDialect, aeonDialect, libDialect]);

/** Checks a fixture's errors, and ignores its warnings and hints. */
export const checkErrors = (fixture: string) => check(fixture, 'errors only');
