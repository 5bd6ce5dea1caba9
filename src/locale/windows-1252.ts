/**
 * Bytes 0x80 to 0x9f, which some releases of Node decode as control characters. The five unused ones stand for
 * themselves, so that every file can be written back whole.
 */
export const WESTERN = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
