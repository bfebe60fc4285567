#!/usr/bin/env node
import { grammarCommand } from '../dist/command.js';

await grammarCommand().parseAsync();
