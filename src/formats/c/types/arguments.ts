import { BYTE, LONG_LONG, type Platform, promoted } from './integer.ts';
import { layOut } from './layout.ts';
import { type PointerType, pointerTo, type Type, VOID } from './type.ts';

/** `va_list`. What it points to holds a variable argument, and its size, which tells a number from a pointer. */
export function listType(platform: Platform): PointerType {
  const fields = [
    { name: 'size', type: BYTE },
    { name: 'number', type: LONG_LONG },
    { name: 'pointer', type: pointerTo(VOID, platform) },
  ];
  const layout = layOut(fields, { isUnion: false }, platform);
  return pointerTo({ kind: 'struct', tag: 'va_list', isUnion: false, body: { layout } }, platform);
}

/** The bytes of an integer once it is promoted, or 0 for a pointer. Nothing else can be a variable argument. */
export function argumentSize(type: Type, platform: Platform): number | undefined {
  return type.kind === 'integer' ? promoted(type, platform).bits / 8 : type.kind === 'pointer' ? 0 : undefined;
}
