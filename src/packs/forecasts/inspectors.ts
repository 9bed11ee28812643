import type { Inspector } from "../../core/records/kind.ts";
import { inspectPrediction } from "./predictions/inspect.ts";

export const INSPECTORS: Readonly<Record<string, Inspector>> = { prediction: inspectPrediction };
