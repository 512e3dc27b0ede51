// node check.js HOST:PORT [REPORT.json]
// Checks the residence, prints its failures, and saves the report. The exit codes are those of `bondbeam check`.

import { writeFileSync } from "node:fs";

import grpc from "@grpc/grpc-js";

import { checkAll } from "./client.js";
import { residence } from "./residence.js";

const EXIT_CODES = { compliant: 0, non_compliant: 1, incomplete: 3 };
const { env } = process;
const options = {
  token: env.BONDBEAM_TOKEN,
  tls: /^(1|true|yes)$/i.test(env.BONDBEAM_SERVER_TLS ?? ""),
  ca: env.BONDBEAM_SERVER_CA,
  cert: env.BONDBEAM_CLIENT_CERT,
  key: env.BONDBEAM_CLIENT_KEY,
};

async function main(address, output) {
  if (!address) throw new Error("usage: node check.js HOST:PORT [REPORT.json]");
  for await (const { record, json, failure } of checkAll(address, [residence], options)) {
    if (failure) {
      const faults = failure.violations?.map(({ field, description }) => `${field ?? "project"}: ${description}`);
      console.error(faults?.join("\n") ?? failure.message);
      return failure.code === grpc.status.INVALID_ARGUMENT ? 2 : 4;
    }
    if (output) writeFileSync(output, json);
    const report = JSON.parse(json);
    console.log(`${record.project}: ${report.verdict}`);
    for (const { subject, check, code, clause, reason } of report.results.filter(({ status }) => status === "fail")) {
      console.log(`${subject}  ${check}  (${code} ${clause}): ${reason}`);
    }
    console.log(`Report ${record.id}, ${json.length} bytes`);
    return EXIT_CODES[report.verdict] ?? 4;
  }
}

process.exitCode = await main(...process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  return 4;
});
