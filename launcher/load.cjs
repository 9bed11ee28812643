// The launcher is plain JavaScript because it must run before anything is compiled.
const { existsSync, readFileSync } = require("node:fs");
const { dirname } = require("node:path");
const { Script } = require("node:vm");

const pluginRoot = dirname(__dirname);

/** @type {Map<string, { exports: unknown }>} */
const loaded = new Map();

/** @param {string} name @returns {unknown} */
function loadChunk(name) {
  if (!name.startsWith("./")) {
    const builtin = process.getBuiltinModule(name);
    if (builtin) return builtin;
    throw new Error(`Cannot find module '${name}'`);
  }
  let module = loaded.get(name);
  if (!module) {
    module = { exports: {} };
    loaded.set(name, module);
    scriptOf(`${pluginRoot}/dist/${name.slice(2)}`).runInThisContext()(module, module.exports, loadChunk, __filename);
  }
  return module.exports;
}

/** @param {string} filename */
function scriptOf(filename) {
  try {
    // Compiled code from another Node release is ignored, and the source is compiled as usual.
    return new Script(readFileSync(filename, "utf8"), { filename, cachedData: readFileSync(`${filename}.bin`) });
  } catch (error) {
    const next = existsSync(`${pluginRoot}/scripts`) ? `Run \`npm ci\` in ${pluginRoot}` : "Install it again";
    throw new Error(`onrecord's build is damaged. ${next}. (${error})`);
  }
}

/** @param {"cli" | "hook"} entry @returns {unknown} The entry's exports. */
function load(entry) {
  if (typeof process.getBuiltinModule !== "function") {
    throw new Error(`onrecord needs Node 20.19+ or 22.3+, and this is ${process.version}. Upgrade Node.`);
  }
  if (!existsSync(`${pluginRoot}/dist/${entry}.js`)) require("./compile.cjs").compile(pluginRoot);
  return loadChunk(`./${entry}.js`);
}

module.exports = { load, pluginRoot };
