/** @type {typeof import("../src/entry/helper-thread.ts")} */ (require("./load.cjs").load("helper")).main();
