// What the phone keeps. A write has reached the disk when its promise resolves.

const opened = new Promise((resolve, reject) => {
  const request = indexedDB.open("aether-scan", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("links", { keyPath: "id" });
    request.result.createObjectStore("lists", { keyPath: "id" });
    request.result.createObjectStore("scans", { keyPath: "id", autoIncrement: true });
  };
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

function store(name) {
  const run = async (mode, act) => {
    const transaction = (await opened).transaction(name, mode, { durability: "strict" });
    const request = act(transaction.objectStore(name));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  };
  return {
    all: () => run("readonly", (rows) => rows.getAll()),
    get: (id) => run("readonly", (rows) => rows.get(id)),
    put: (row) => run("readwrite", (rows) => rows.put(row)),
    remove: (id) => run("readwrite", (rows) => rows.delete(id)),
    removeUnder: (prefix) =>
      run("readwrite", (rows) => rows.delete(IDBKeyRange.bound(prefix, `${prefix}\uffff`))),
  };
}

export const links = store("links"); // by door or exhibit: its key and description
export const lists = store("lists"); // by link, a slash and a name: door lists and leads
export const scans = store("scans"); // those that wait or were refused, oldest first
