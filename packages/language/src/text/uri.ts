/** The URI up to and including its last slash. */
export function folderOf(uri: string): string {
  return uri.slice(0, uri.lastIndexOf('/') + 1);
}

/** The last segment, as a person would write it. */
export function fileNameOf(uri: string): string {
  const segment = uri.slice(uri.lastIndexOf('/') + 1);
  if (!segment.includes('%')) return segment;
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The file name without its extension. */
export function stemOf(uri: string): string {
  return fileNameOf(uri).replace(/\.[^.]*$/, '');
}

/** `folder` ends in a slash. */
export function childOf(folder: string, name: string): string {
  return folder + encodeURIComponent(name);
}
