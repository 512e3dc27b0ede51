// A small client of CheckStream, with gRPC's default channel settings.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";

import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

// Without the option `defaults`, a field that is unset stays absent, and never reads as zero.
const { BondbeamService } = grpc.loadPackageDefinition(
  protoLoader.loadSync("bondbeam/v1/service.proto", {
    includeDirs: [fileURLToPath(new URL("../../protos", import.meta.url))],
    keepCase: true,
    enums: String,
    longs: Number,
  }),
).bondbeam.v1;

/**
 * Checks each project, and yields `{record, json}` or `{failure}` for it, in order. `json` is the report's bytes.
 * With `detail: "DETAIL_SUMMARY"` they are its summary's, and with `noRecord: true` there is no `record`.
 * Throws if the stream fails: send again whatever has no answer.
 */
export async function* checkAll(address, projects, options = {}) {
  const { token, detail, noRecord, seconds = 300 } = options;
  const requests = projects.map((project) => verified({ check: { project, detail, no_record: noRecord } }));
  const metadata = new grpc.Metadata();
  if (token) metadata.set("authorization", `Bearer ${token}`);

  const client = new BondbeamService(address, credentialsFor(address, options));
  const call = client.CheckStream(metadata, { deadline: Date.now() + seconds * 1000 });
  try {
    Readable.from(requests).pipe(call); // writes while the answers are read, and no faster than the server takes them
    yield* answers(call, requests.length);
  } finally {
    call.on("error", () => {}).cancel();
    client.close();
  }
}

/** TLS if any of its options is given. `ca`, `cert` and `key` are paths of PEM files. */
export function credentialsFor(address, { token, tls, ca, cert, key }) {
  if (tls || ca || cert || key) {
    return grpc.credentials.createSsl(...[ca, key, cert].map((path) => (path ? readFileSync(path) : null)));
  }
  if (token && !/^(127(\.\d+){3}|localhost|\[::1\]):\d+$/.test(address)) {
    throw new Error("a token goes to another machine only over TLS");
  }
  return grpc.credentials.createInsecure();
}

/** Joins the chunks of each report in `responses`, and throws unless `count` whole answers arrive. */
export async function* answers(responses, count) {
  let checked, chunks, received;
  let done = 0;
  for await (const response of responses) {
    if (response.checked) [checked, chunks, received] = [response.checked, [], 0];
    if (response.chunk) {
      chunks.push(response.chunk);
      received += response.chunk.length;
    }
    if (response.failure) {
      done++;
      yield { failure: response.failure };
    } else if (response.chunk && received >= checked.content.encoded_size) {
      const json = Buffer.concat(chunks);
      if (createHash("sha256").update(json).digest("hex") !== checked.content.sha256) {
        throw new Error("the report does not match its hash");
      }
      done++;
      yield { record: checked.record, json };
    }
  }
  if (done !== count) throw new Error(`the stream ended after ${done} of ${count} answers`);
}

// protobuf.js drops a misspelt field or choice without a word, and turns "no" into true. A wall would then be checked
// without one of its facts, so a request must read back as it was written.
function verified(request) {
  const { requestSerialize, requestDeserialize } = BondbeamService.service.CheckStream;
  compare(request, requestDeserialize(requestSerialize(request)), "request");
  return request;
}

function compare(given, sent, path) {
  if (given === null || given === undefined) return;
  if (typeof given === "object") {
    for (const [name, value] of Object.entries(given)) compare(value, sent?.[name], `${path}.${name}`);
  } else if (given !== sent) {
    throw new Error(`${path}: the protos have no such field, or it cannot hold ${JSON.stringify(given)}`);
  }
}
