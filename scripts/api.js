import { writeFileSync } from 'node:fs';
import { apiReports } from './packaging/api-report.js';

for (const [path, text] of apiReports()) writeFileSync(path, text);
