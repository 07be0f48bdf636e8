import { findEntity } from "../model/find";
import { ProblemError, quickParser, Report } from "../model/problems";
import { startCall, type CompiledSetup, type Runtime } from "../runtime";
import type { CompiledEntity } from "./compile/compiled";
import { defaultRecord, toResult } from "./default-record";
import { defaultingRequestSchema, readChange, readParent } from "./request";
import type { DefaultingResult } from "./result";

export function requireEntity(compiled: CompiledSetup, code: string): CompiledEntity {
  const entity = compiled.entities.get(code);
  if (entity) return entity;

  const report = new Report();
  findEntity(compiled.catalog, code, report.at("entity"));
  throw new ProblemError(report.problems);
}

const parseRequest = quickParser(defaultingRequestSchema);

export function applyDefaults(runtime: Runtime, input: unknown): DefaultingResult {
  const request = parseRequest(input);
  const { catalog } = runtime.compiled;
  const compiled = requireEntity(runtime.compiled, request.entity);

  const report = new Report();
  const call = startCall(runtime, compiled.entity, request, report);
  const change = readChange(catalog, compiled.entity, request, report);
  const parent = readParent(catalog, compiled.entity, request.parent, call, report.at("parent"));
  report.throwIfAny();

  return toResult(defaultRecord(catalog, compiled, change, { call, parent, trace: request.trace }));
}
