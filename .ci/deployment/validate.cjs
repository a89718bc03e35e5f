// node validate.cjs FILE...: checks manifests against the Kubernetes schemas, for wrong, missing and unknown keys.
const { readFileSync } = require('node:fs');
const { parseAllDocuments } = require('yaml');

const isNested = value => typeof value === 'object' && value !== null;

// The schemas let unknown keys pass. But a validator reads every key that it knows, so whatever it leaves unread is unknown.
function watched(value, path, unread) {
  if (!isNested(value)) {
    return value;
  }
  const members = Object.entries(value).map(([key, member]) => [key, watched(member, `${path}/${key}`, unread)]);
  members.forEach(([key]) => unread.add(`${path}/${key}`));
  return new Proxy(Array.isArray(value) ? members.map(([, member]) => member) : Object.fromEntries(members), {
    get(target, key) {
      unread.delete(`${path}/${String(key)}`);
      return target[key];
    },
  });
}

function faultsOf(manifest) {
  const model = require(`kubernetes-models/${manifest.apiVersion}/${manifest.kind}`)[manifest.kind];
  const unread = new Set();
  try {
    model.prototype.validate.call(watched(manifest, '', unread));
  } catch (error) {
    return [error.message];
  }
  return [...unread].map(path => `${path} is not a known key`);
}

for (const spec of [{ portz: [] }, { ports: [{ name: 'has-no-number' }] }]) {
  if (faultsOf({ apiVersion: 'v1', kind: 'Service', spec }).length === 0) {
    throw new Error(`The check lets a broken Service pass: ${JSON.stringify(spec)}`);
  }
}

for (const file of process.argv.slice(2)) {
  const documents = parseAllDocuments(readFileSync(file, 'utf8'), { version: '1.1' });
  const manifests = documents.map(document => document.toJS()).filter(isNested);
  const faults = [
    ...(manifests.length === 0 ? ['holds no manifest'] : []),
    ...documents.flatMap(document => document.errors.map(error => error.message)),
    ...manifests.flatMap(manifest => faultsOf(manifest).map(fault => `${manifest.kind} ${manifest.metadata?.name}: ${fault}`)),
  ];
  console.log(faults.map(fault => `${file}: ${fault}`).join('\n') || `${file}: ${manifests.length} valid manifests`);
  process.exitCode ||= faults.length > 0 ? 1 : 0;
}
