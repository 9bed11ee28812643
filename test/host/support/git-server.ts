import { execFileSync } from "node:child_process";
import { loopback } from "../../support/loopback.ts";

/** Serves one repository on loopback, since Claude Code takes no `file://` address for a marketplace. */
export async function serveRepository(folder: string) {
  const { url } = await loopback(({ method, body }) => {
    const args = ["upload-pack", "--stateless-rpc", ...(method === "GET" ? ["--advertise-refs"] : []), folder];
    const answer = execFileSync("git", args, { input: body, maxBuffer: 2 ** 28 });
    const [type, opening] =
      method === "GET" ? ["advertisement", "001e# service=git-upload-pack\n0000"] : ["result", ""];
    return {
      headers: { "content-type": `application/x-git-upload-pack-${type}` },
      body: Buffer.concat([Buffer.from(opening), answer]),
    };
  });
  return `${url}/onrecord.git`;
}
