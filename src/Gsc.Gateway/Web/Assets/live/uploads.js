/** Text as people save it: UTF-8, UTF-16 with its mark, or else Windows-1252. */
export async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The file that names the others: a sweep where there is one, else a scenario; or undefined. */
export async function mainFileOf(files) {
  const documents = files.filter(file => /\.(ya?ml|json)$/i.test(file.name));
  const texts = await Promise.all(documents.map(textOf));
  const withKey = key => documents.find((_, i) => new RegExp(`(^|[{,])\\s*"?${key}"?\\s*:`, 'm').test(texts[i]));
  return withKey('scenario') ?? withKey('horizon') ?? documents.find(file => /\.ya?ml$/i.test(file.name));
}

/** A file from what the server sends. */
export const decode = ({ name, bytes }) => new File([Uint8Array.from(atob(bytes), letter => letter.charCodeAt(0))], name);

/** A file as the server takes it. */
export const encode = file =>
  new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve({ name: file.name, bytes: reader.result.split(',')[1] ?? '' }),
      onerror: () => reject(new Error(`${file.name} has changed or gone since it was opened. Open it again.`)),
    });
    reader.readAsDataURL(file);
  });
