import { serveLanguage } from '@orchlang/browser/language-server';

serveLanguage();
