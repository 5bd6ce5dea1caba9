const TYPES: Record<string, string> = {
  png: 'png',
  jpg: 'jpeg',
  jpeg: 'jpeg',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  svg: 'svg+xml',
};

export const MAX_IMAGE_BYTES = 20 * 2 ** 20;

/** An image that is part of the text, so that showing it reads no file and makes no request. */
export const isEmbeddedImage = (address: string): boolean => /^data:image\//i.test(address);

/** The media type of an image, by its file name. */
export function imageType(path: string): string | undefined {
  const extension = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  return Object.hasOwn(TYPES, extension) ? `image/${TYPES[extension]}` : undefined;
}

/** The file that a relative address names, without its query or fragment. */
export function pathOf(address: string): string {
  const path = address.replace(/[?#].*/s, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
