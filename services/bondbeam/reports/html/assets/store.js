// Opens the blocks that compressed_data.py wrote, each once and only when a record in it is wanted.

const carriers = document.querySelectorAll("script.block");
const opened = new Map();

async function unpack(carrier) {
  const binary = atob(carrier.textContent);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"))).json();
}

async function record(address) {
  const index = address % carriers.length;
  if (!opened.has(index)) opened.set(index, unpack(carriers[index]));
  const { strings, records } = await opened.get(index);
  const { text, working = [], notes = [], cases = [], ...rest } = records[Math.floor(address / carriers.length)];
  const string = (at) => strings[at];
  return {
    address, named: [], doubts: [], uses: [], facts: [], sheets: [], ...rest,
    ...Object.fromEntries(Object.entries(text).map(([name, at]) => [name, string(at)])),
    working: working.map(string),
    notes: notes.map(string),
    cases: cases.map(([name, status, used, uses]) => ({ name: string(name), status: string(status), used, uses })),
  };
}

const records = (addresses) => Promise.all(addresses.map(record));
