import { folderOf } from '@orchlang/language';
import { URI } from 'vscode-uri';

/** Marks the folder that is made up for a document which is in none, such as `untitled:Untitled-1`. */
const FOLDERLESS = 'folderless://';

/** The one spelling of a URI that the server works with. It agrees with `childOf`. */
export function canonicalUri(clientUri: string): string {
  const { scheme, authority, path, query, fragment } = URI.parse(clientUri);
  if (query || fragment || !clientUri.startsWith(`${scheme}:/`)) {
    return `${FOLDERLESS}${encodeURIComponent(clientUri)}/${encodeURIComponent(path.slice(path.lastIndexOf('/') + 1))}`;
  }
  const segments = path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase()).split('/');
  return `${scheme}://${authority.toLowerCase()}${segments.map(encodeURIComponent).join('/')}`;
}

export function canonicalFolder(clientUri: string): string {
  return canonicalUri(clientUri).replace(/\/?$/, '/');
}

export function isFolderless(uri: string): boolean {
  return uri.startsWith(FOLDERLESS);
}

/** Clients differ in what they escape and in the case of drive letters, and some only know a file by their spelling. */
export class ClientSpellings {
  readonly #spellings = new Map<string, string>();

  learnFile(clientUri: string): void {
    const uri = canonicalUri(clientUri);
    this.#spellings.set(uri, clientUri);
    if (!isFolderless(uri)) this.learnFolder(folderOf(clientUri));
  }

  learnFolder(clientUri: string): void {
    this.#spellings.set(canonicalFolder(clientUri), clientUri.replace(/\/?$/, '/'));
  }

  /** As the client wrote it, or else as it wrote the nearest folder above. */
  of(uri: string): string {
    for (let known = uri; known !== ''; known = folderOf(known.slice(0, -1))) {
      const spelling = this.#spellings.get(known);
      if (spelling !== undefined) return spelling + uri.slice(known.length);
    }
    return uri;
  }
}
