export { createEditorKit, type EditorKit } from './editor-kit.ts';
export { type Fixture, FIXTURE_FOLDER, parseFixture } from './fixture.ts';
export { createTestKit, type LoadedFixture, type TestKit } from './test-kit.ts';
