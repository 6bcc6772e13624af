// Memory that several workers see. Only the kernel's own code, in each of them, writes to it.

/** A `SharedArrayBuffer` that grows in place. */
export interface Growable extends SharedArrayBuffer {
  grow(bytes: number): void;
}

export function growable(bytes: number, maxByteLength: number): Growable {
  return Reflect.construct(SharedArrayBuffer, [bytes, { maxByteLength }]);
}

/** A view of all that the buffer has now. One that tracked its length would be slow. */
export function viewOf(buffer: Growable, old?: Int32Array): Int32Array {
  const length = buffer.byteLength / 4;
  return old?.length === length ? old : new Int32Array(buffer, 0, length);
}

/** Grows by an eighth more than is needed, where the buffer's limit allows. Only one worker at a time may call it. */
export function reserve(buffer: Growable, bytes: number, limit: number): void {
  if (buffer.byteLength < bytes) buffer.grow(Math.max(bytes, Math.min(limit, 4 * Math.ceil((bytes * 1.125) / 4))));
}

/** The values of a lock's cell. */
const [FREE, HELD, AWAITED] = [0, 1, 2];
/** A lock is mostly held for less time than it takes to fall asleep. */
const SPINS = 500;

export function lock(cells: Int32Array, at: number): void {
  for (let spins = 0; spins < SPINS; spins++) if (Atomics.compareExchange(cells, at, FREE, HELD) === FREE) return;
  while (Atomics.exchange(cells, at, AWAITED) !== FREE) Atomics.wait(cells, at, AWAITED);
}

export function unlock(cells: Int32Array, at: number): void {
  if (Atomics.exchange(cells, at, FREE) === AWAITED) Atomics.notify(cells, at, 1);
}

/** Where the workers of one run find each other's searches. */
export interface Registry {
  /** The buffers that were first made under this key. */
  buffersFor(key: string, create: () => readonly Growable[]): readonly Growable[];
  /** The bytes by which the searches may still grow, if it keeps count. */
  room(): number | undefined;
  /** While this is true, a worker that is lost leaves its search unable to end. */
  setWriting(isWriting: boolean): void;
}

/** Within one thread. Only the last search is kept, and only while memory is not needed for something else. */
function ownRegistry(): Registry {
  let last: { readonly key: string; readonly buffers: WeakRef<readonly Growable[]> } | undefined;
  return {
    buffersFor(key, create): readonly Growable[] {
      const buffers = (last?.key === key && last.buffers.deref()) || create();
      last = { key, buffers: new WeakRef(buffers) };
      return buffers;
    },
    room: () => undefined,
    setWriting(): void {},
  };
}

let chosen: Registry | undefined;

/** The first call in a thread decides. A worker makes it as it starts, before any engine runs. */
export function registryOf(offered?: Registry): Registry {
  chosen ??= offered ?? ownRegistry();
  return chosen;
}
