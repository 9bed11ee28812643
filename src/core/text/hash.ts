/** Hex SHA-256. Crypto is loaded on first use: most hook calls hash nothing, and loading it takes milliseconds. */
export function sha256(content: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").createHash("sha256").update(content).digest("hex");
}

export function shortHash(content: string | Uint8Array): string {
  return sha256(content).slice(0, 12);
}
