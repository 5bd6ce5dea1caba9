// The ways in which a reader takes a result out of the page.

export function download(content: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(URL.revokeObjectURL, 30_000, link.href);
}

/** Whether the text reached the clipboard. Pages on plain HTTP and some frames have no clipboard API. */
export async function copyText(text: string, root: ShadowRoot): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const focused = root.activeElement as HTMLElement | null;
    const area = root.appendChild(document.createElement('textarea'));
    area.className = 'unseen';
    area.value = text;
    area.focus({ preventScroll: true });
    area.select();
    const copied = document.execCommand('copy');
    area.remove();
    focused?.focus();
    return copied;
  }
}
