// node client.test.js HOST:PORT, with BONDBEAM_TOKEN and BONDBEAM_SERVER_CA for a server that needs them.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";

import { answers, checkAll, credentialsFor } from "./client.js";

const address = process.argv[2];
const options = { token: process.env.BONDBEAM_TOKEN, ca: process.env.BONDBEAM_SERVER_CA };
const project = (wall) => ({ format: "FORMAT_BONDBEAM_1", codes: ["csa-s304-14"], walls: [{ id: "W1", ...wall }] });

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

test("a refused project does not end the batch, of reports or of summaries", async () => {
  const projects = [project({ length: { value: 5, unit: "kN" } }), project({})];
  const [refused, checked] = await all(checkAll(address, projects, options));
  assert.equal(refused.failure.violations[0].field, "walls[0].length");
  assert.equal(JSON.parse(checked.json).verdict, "incomplete");
  assert.equal(checked.record.verdict, "VERDICT_INCOMPLETE");

  const [, quick] = await all(checkAll(address, projects, { ...options, detail: "DETAIL_SUMMARY", noRecord: true }));
  const { format, verdict } = JSON.parse(quick.json);
  assert.deepEqual([format, verdict, quick.record], ["bondbeam-summary/1", "incomplete", undefined]);
});

test("a fact that protobuf.js would drop or change is not sent", async () => {
  for (const wall of [{ lenght: { value: 5, unit: "m" } }, { bond: "BOND_STAK" }, { cantilever: "no" }]) {
    await assert.rejects(all(checkAll(address, [project(wall)], options)), /request\.check\.project\.walls\.0\./);
  }
});

test("a report that is cut short or damaged is never given", async () => {
  const checked = { content: { encoded_size: 4, sha256: createHash("sha256").update("abcd").digest("hex") } };
  const stream = (...chunks) => [{ checked }, ...chunks.map((text) => ({ chunk: Buffer.from(text) }))];
  assert.equal(String((await all(answers(stream("ab", "cd"), 1)))[0].json), "abcd");
  await assert.rejects(all(answers(stream("ab"), 1)), /ended after 0 of 1/);
  await assert.rejects(all(answers(stream("ab", "dc"), 1)), /does not match its hash/);
});

test("a token goes in the clear only to this machine", () => {
  assert.throws(() => credentialsFor("bondbeam.invalid:50051", { token: "t" }), /only over TLS/);
  assert.throws(() => credentialsFor("127.0.0.1.invalid:50051", { token: "t" }), /only over TLS/);
  assert.ok(credentialsFor("127.0.0.1:50051", { token: "t" }));
});
