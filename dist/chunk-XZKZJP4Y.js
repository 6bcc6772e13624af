// src/kernel/enumeration/reachability/memory.ts
function growable(bytes, maxByteLength) {
  return Reflect.construct(SharedArrayBuffer, [bytes, { maxByteLength }]);
}
function viewOf(buffer, old) {
  const length = buffer.byteLength / 4;
  return old?.length === length ? old : new Int32Array(buffer, 0, length);
}
function reserve(buffer, bytes, limit) {
  if (buffer.byteLength < bytes) buffer.grow(Math.max(bytes, Math.min(limit, 4 * Math.ceil(bytes * 1.125 / 4))));
}
var [FREE, HELD, AWAITED] = [0, 1, 2];
var SPINS = 500;
function lock(cells, at) {
  for (let spins = 0; spins < SPINS; spins++) if (Atomics.compareExchange(cells, at, FREE, HELD) === FREE) return;
  while (Atomics.exchange(cells, at, AWAITED) !== FREE) Atomics.wait(cells, at, AWAITED);
}
function unlock(cells, at) {
  if (Atomics.exchange(cells, at, FREE) === AWAITED) Atomics.notify(cells, at, 1);
}
function ownRegistry() {
  let last;
  return {
    buffersFor(key, create) {
      const buffers = last?.key === key && last.buffers.deref() || create();
      last = { key, buffers: new WeakRef(buffers) };
      return buffers;
    },
    room: () => void 0,
    setWriting() {
    }
  };
}
var chosen;
function registryOf(offered) {
  chosen ??= offered ?? ownRegistry();
  return chosen;
}

// src/gate/workers/searches.ts
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { MessageChannel } from "node:worker_threads";
var CELL = { answered: 0, writing: 1 };
var REVIEW_MS = 50;
var MOST_KEPT = 6;
var WORTH_COLLECTING = 2 ** 25;
function bytesIn(buffers) {
  return buffers.reduce((sum, { byteLength }) => sum + byteLength, 0);
}
function collect(bytes) {
  if (bytes < WORTH_COLLECTING) return;
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}
var Searches = class {
  /** `isAwaited` says whether a model still has jobs. */
  constructor(limit, isAwaited) {
    this.limit = limit;
    this.isAwaited = isAwaited;
    this.review();
  }
  limit;
  isAwaited;
  /** By key, the one that was asked for last at the end. */
  entries = /* @__PURE__ */ new Map();
  keys = /* @__PURE__ */ new Map();
  room = new Int32Array(new SharedArrayBuffer(4));
  timer;
  /** `close` is to be called when the worker is gone. */
  lineFor(user) {
    const { port1, port2 } = new MessageChannel();
    const cells = new Int32Array(new SharedArrayBuffer(8));
    port1.on("message", ({ key, buffers }) => {
      const entry = this.entries.get(key) ?? (buffers && { buffers, model: user.model });
      this.entries.delete(key);
      if (entry !== void 0) this.entries.set(key, entry);
      this.keys.set(user, key);
      this.review();
      port1.postMessage(entry?.buffers);
      Atomics.store(cells, CELL.answered, 1);
      Atomics.notify(cells, CELL.answered);
    });
    port1.unref();
    const close = () => {
      port1.close();
      if (Atomics.load(cells, CELL.writing) === 1) this.entries.delete(this.keys.get(user));
    };
    return { line: { port: port2, cells, room: this.room }, close };
  }
  /** Its job has ended. */
  release(user) {
    this.keys.delete(user);
  }
  close() {
    clearTimeout(this.timer);
    this.entries.clear();
  }
  /** Drops what no job needs, or what is in the way of those that run, and tells the workers how much room is left. */
  review() {
    const used = new Set(this.keys.values());
    const before = [...this.entries.values()].reduce((sum, { buffers }) => sum + bytesIn(buffers), 0);
    let bytes = before;
    for (const [key, { buffers, model }] of this.entries) {
      const isInTheWay = used.size > 0 && bytes > 0.9 * this.limit || this.entries.size > used.size + MOST_KEPT;
      if (used.has(key) || this.isAwaited(model) && !isInTheWay) continue;
      this.entries.delete(key);
      bytes -= bytesIn(buffers);
    }
    if (bytes < before) setImmediate(collect, before - bytes).unref();
    Atomics.store(this.room, 0, Math.min(2 ** 30, Math.floor((this.limit - bytes) / 2 ** 20)));
    clearTimeout(this.timer);
    if (this.entries.size > 0) this.timer = setTimeout(() => this.review(), REVIEW_MS).unref();
  }
};

export {
  growable,
  viewOf,
  reserve,
  lock,
  unlock,
  registryOf,
  CELL,
  bytesIn,
  collect,
  Searches
};
