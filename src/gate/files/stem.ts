import { digest } from './digest.ts';

/** Valid in an artifact and on every file system. The hash tells apart names that differ in case or punctuation. */
function stemOf({ model, property }: { model: string; property: string }): string {
  const slug = (text: string, fallback: string): string =>
    text.replace(/\W+/g, '-').slice(0, 32).replace(/^-|-$/g, '') || fallback;
  const hash = digest(model, property).slice(0, 12);
  return `${slug(model.replace(/^.*\/|\.\w+$/gs, ''), 'model')}-${slug(property, 'property')}-${hash}`;
}

/** Gives a file name for each property, without an extension, and another one if a property comes again. */
export function stems(): (subject: { model: string; property: string }) => string {
  const taken = new Map<string, number>();
  return (subject) => {
    const stem = stemOf(subject);
    const times = taken.set(stem, (taken.get(stem) ?? 0) + 1).get(stem);
    return times === 1 ? stem : `${stem}-${times}`;
  };
}
