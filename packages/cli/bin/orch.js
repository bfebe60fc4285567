#!/usr/bin/env node
import '../dist/bundle/orch.js';
