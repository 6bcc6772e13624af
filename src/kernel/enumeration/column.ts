const CHUNK_BITS = 14;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

/** A sparse array of 32-bit integers, all 0 at first. It grows by chunks, so that nothing is ever copied. */
export class Column {
  /** One more than the last index that `push` filled. */
  length = 0;
  bytes = 0;
  private readonly chunks: (Int32Array | undefined)[] = [];

  get(index: number): number {
    const chunk = index >>> CHUNK_BITS < this.chunks.length ? this.chunks[index >>> CHUNK_BITS] : undefined;
    return chunk === undefined ? 0 : chunk[index & CHUNK_MASK]!;
  }

  set(index: number, value: number): void {
    while (this.chunks.length <= index >>> CHUNK_BITS) this.chunks.push(undefined);
    let chunk = this.chunks[index >>> CHUNK_BITS];
    if (chunk === undefined) {
      chunk = new Int32Array(CHUNK_MASK + 1);
      this.chunks[index >>> CHUNK_BITS] = chunk;
      this.bytes += chunk.byteLength;
    }
    chunk[index & CHUNK_MASK] = value;
  }

  push(value: number): void {
    this.set(this.length++, value);
  }
}

export function bytesOf(parts: readonly { readonly bytes: number }[]): number {
  return parts.reduce((sum, { bytes }) => sum + bytes, 0);
}
