// The launcher is plain JavaScript because it must run before anything is compiled.

// `require` would run each of a built-in's getters, and for `fs` that loads all of Node's streams.
const builtin = process.getBuiltinModule ?? require;
const { existsSync, readFileSync, statSync } = builtin("node:fs");
const { dirname } = builtin("node:path");
const { Script } = builtin("node:vm");

const pluginRoot = dirname(__dirname);
let dist = `${pluginRoot}/dist`;

/** @type {Record<string, (module: object, exports: unknown, require: typeof loadChunk, url: string) => void>} */
const chunks = {};
/** @type {Map<string, { exports: unknown }>} */
const loaded = new Map();

/** @param {string} name @returns {unknown} */
function loadChunk(name) {
  if (!name.startsWith("./")) {
    const found = builtin(name);
    if (found) return found;
    throw new Error(`Cannot find module '${name}'`);
  }
  let module = loaded.get(name);
  if (!module) {
    module = { exports: {} };
    loaded.set(name, module);
    if (!chunks[name]) Object.assign(chunks, scriptOf(`${dist}/${name.slice(2)}`).runInThisContext());
    chunks[name]?.(module, module.exports, loadChunk, __filename);
  }
  return module.exports;
}

/** @param {string} filename */
function scriptOf(filename) {
  try {
    // Compiled code from another Node release is ignored, and the source is compiled as usual.
    return new Script(readFileSync(filename, "utf8"), { filename, cachedData: readFileSync(`${filename}.bin`) });
  } catch (error) {
    const isCheckout = existsSync(`${pluginRoot}/scripts`) && !folderForCodex();
    const next = isCheckout ? `Run \`npm ci\` in ${pluginRoot}` : "Install it again";
    throw new Error(`onrecord's build is damaged. ${next}. (${error})`);
  }
}

/**
 * Codex trusts a plugin's exact contents, so its copy is built outside, among the plugin's data. The place follows
 * from the copy's own, because the CLI is not told it. Claude Code lays its copies out alike, and lists them in a file.
 * @returns {string | undefined} Undefined for any other copy.
 */
function folderForCodex() {
  const [, plugins, marketplace, name] =
    /^(.*)[\\/]cache[\\/]([^\\/]+)[\\/](onrecord)[\\/][^\\/]+$/.exec(pluginRoot) ?? [];
  if (!plugins || existsSync(`${plugins}/installed_plugins.json`)) return undefined;
  // Adding the plugin again makes a new copy, even of the same version.
  return `${plugins}/data/${name}-${marketplace}/builds/${Math.floor(statSync(__filename).ctimeMs)}`;
}

/**
 * @param {"cli" | "hook"} entry
 * @param {boolean} retries Whether to try again a build that has just failed.
 * @returns {unknown} The entry's exports.
 */
function load(entry, retries) {
  if (typeof process.getBuiltinModule !== "function") {
    throw new Error(`onrecord needs Node 20.19+ or 22.3+, and this is ${process.version}. Upgrade Node.`);
  }
  if (!existsSync(`${dist}/${entry}.js`)) {
    const outside = folderForCodex();
    if (!outside) require("./compile.cjs").compile(pluginRoot);
    else if (!existsSync(outside)) require("./compile-outside.cjs").compileOutside(pluginRoot, outside, retries);
    dist = outside ?? dist;
  }
  return loadChunk(`./${entry}.js`);
}

module.exports = { load, pluginRoot };
