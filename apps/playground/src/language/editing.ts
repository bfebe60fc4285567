import * as lsp from 'vscode-languageserver-protocol/browser';
import { monaco, ORCH } from '../editor/monaco.ts';
import { nameOf, type OpenFiles } from '../editor/open-files.ts';
import { messageOf } from '../widgets/notice.ts';
import { documentOf, fromRange, placeOf, sameKind, toEdit, toMarkdown, toRange, toTextEdits } from './convert.ts';

const { languages } = monaco;
const dispose = () => undefined;

/** The features that help to write code. */
export function provideEditing(server: lsp.ProtocolConnection, offers: lsp.ServerCapabilities, files: OpenFiles): void {
  languages.registerCompletionItemProvider(ORCH, {
    triggerCharacters: offers.completionProvider?.triggerCharacters,
    async provideCompletionItems(model, position) {
      const found = await server.sendRequest(lsp.CompletionRequest.type, placeOf(model, position));
      const { items, isIncomplete } = Array.isArray(found) ? { items: found, isIncomplete: false } : (found ?? {});
      return { suggestions: items?.flatMap(toSuggestion) ?? [], incomplete: isIncomplete };
    },
  });

  languages.registerSignatureHelpProvider(ORCH, {
    signatureHelpTriggerCharacters: offers.signatureHelpProvider?.triggerCharacters,
    async provideSignatureHelp(model, position) {
      const help = await server.sendRequest(lsp.SignatureHelpRequest.type, placeOf(model, position));
      if (!help) return undefined;
      const signatures = help.signatures.map(({ label, documentation, parameters = [] }) => ({
        label,
        documentation: toMarkdown(documentation),
        parameters: parameters.map((parameter) => ({ label: parameter.label })),
      }));
      return { value: { signatures, activeSignature: 0, activeParameter: help.activeParameter ?? -1 }, dispose };
    },
  });

  languages.registerCodeActionProvider(ORCH, {
    async provideCodeActions(model, range, { markers }) {
      const asked = { ...documentOf(model), range: fromRange(range), context: { diagnostics: [] } };
      const found = ((await server.sendRequest(lsp.CodeActionRequest.type, asked)) ?? []) as lsp.CodeAction[];
      const actions = found.map(({ title, kind, isPreferred, edit }) => {
        return { title, kind, isPreferred, diagnostics: markers, edit: { edits: toTextEdits(edit) } };
      });
      return { actions, dispose };
    },
  });

  languages.registerDocumentFormattingEditProvider(ORCH, {
    provideDocumentFormattingEdits: async (model, { tabSize, insertSpaces }) => {
      const asked = { ...documentOf(model), options: { tabSize, insertSpaces } };
      return (await server.sendRequest(lsp.DocumentFormattingRequest.type, asked))?.map(toEdit);
    },
  });

  languages.registerRenameProvider(ORCH, {
    async resolveRenameLocation(model, position) {
      const found = await server.sendRequest(lsp.PrepareRenameRequest.type, placeOf(model, position));
      return lsp.Range.is(found) ? { range: toRange(found), text: model.getValueInRange(toRange(found)) } : undefined;
    },
    async provideRenameEdits(model, position, newName) {
      try {
        const edit = await server.sendRequest(lsp.RenameRequest.type, { ...placeOf(model, position), newName });
        return { edits: edit ? leftForMonaco(edit, files) : [] };
      } catch (refusal) {
        return { edits: [], rejectReason: messageOf(refusal) };
      }
    },
  });
}

/** Monaco cannot rename a file, so a rename that does is carried out here, whole. */
function leftForMonaco(edit: lsp.WorkspaceEdit, files: OpenFiles): monaco.languages.IWorkspaceTextEdit[] {
  const edits = toTextEdits(edit);
  const moves = edit.documentChanges?.filter((change) => lsp.RenameFile.is(change)) ?? [];
  if (moves.length === 0) return edits;
  for (const model of monaco.editor.getModels()) {
    const own = edits.filter(({ resource }) => resource.toString() === model.uri.toString());
    if (own.length > 0)
      model.pushEditOperations(
        null,
        own.map(({ textEdit }) => textEdit),
        () => null,
      );
  }
  const fileOf = (uri: string) => nameOf(monaco.Uri.parse(uri));
  for (const { oldUri, newUri } of moves) files.rename(fileOf(oldUri), fileOf(newUri));
  return [];
}

function toSuggestion({ textEdit, ...item }: lsp.CompletionItem): monaco.languages.CompletionItem | [] {
  if (!lsp.TextEdit.is(textEdit)) return [];
  const isSnippet = item.insertTextFormat === lsp.InsertTextFormat.Snippet;
  return {
    label: item.label,
    kind: sameKind(item.kind, lsp.CompletionItemKind, languages.CompletionItemKind),
    detail: item.detail,
    documentation: toMarkdown(item.documentation),
    sortText: item.sortText,
    range: toRange(textEdit.range),
    insertText: textEdit.newText,
    insertTextRules: isSnippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
  };
}
