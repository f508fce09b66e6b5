import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import type { Asked } from "./asked.js";
import { isDataFile, readNamedFile } from "./data/named-files.js";
import { ReadingCache } from "./data/reading-cache.js";
import type { Host } from "./host.js";
import type { Question, QuestionOption } from "./question.js";
import type { QuestionRequest } from "./request.js";

/** Refuses any part of a request that its question would ignore, and reads the files that its options name. */
export async function checkRequest(question: Asked["question"], request: QuestionRequest, host: Host): Promise<Asked> {
  const options: Record<string, unknown> = parseOptions(requestSchema(question), request).options;
  const { data = [], reading = {} } = request;
  const { name, kinds, sweeps, data: needs } = question;
  const refuse = (what: string): never => {
    throw new InputError(`${name} takes no ${what}. Leave it out.`);
  };
  if (kinds.length === 0 && (request.scenario !== undefined || request.set?.length)) refuse("scenario");
  if (!sweeps && request.sweep?.length) refuse("sweep");
  if (request.each !== undefined) {
    if (!sweeps || !needs) refuse("--each");
    if (data.length === 0)
      throw new InputError("--each names a column of data files, and none was given. Name the files.");
  }
  if (!needs && data.length > 0) refuse("data");
  if (needs?.form === "table" && data.length > 1) refuse("second table");
  if (needs?.form !== "market" && Object.keys(reading).length > 0) refuse("option for reading market files");
  if (needs?.isMandatory && data.length === 0) throw new InputError(`${name} needs data: ${needs.description}.`);

  const lent = readingOnce(host);
  for (const { name, type } of question.options) {
    if (type === "file" && typeof options[name] === "string") options[name] = await readNamedFile(lent, options[name]);
  }
  const aliased = question.options.flatMap(({ name, setsKey }) =>
    setsKey && options[name] !== undefined ? [`${setsKey}=${options[name]}`] : [],
  );
  return { ...request, set: [...(request.set ?? []), ...aliased], question, data, reading, options, host: lent };
}

const fileSchema = (): z.ZodType =>
  z.custom(
    (value) => typeof value === "string" || isDataFile(value),
    "must be a name, or { name, bytes } with a Uint8Array",
  );

function requestSchema({ options }: Question): z.ZodType<{ options: Record<string, unknown> }> {
  const withDefault = (option: QuestionOption): z.ZodType =>
    option.default === undefined ? optionSchema(option).optional() : optionSchema(option).default(option.default);
  return z.strictObject({
    scenario: z
      .custom((value) => typeof value === "string" || value instanceof Object, "must be a name, a file or keys")
      .optional(),
    set: z.array(z.string()).optional(),
    sweep: z.array(z.string()).optional(),
    each: z.string().optional(),
    data: z.array(fileSchema()).optional(),
    reading: z.looseObject({}).optional(),
    options: z
      .strictObject(Object.fromEntries(options.map((option) => [option.name, withDefault(option)])))
      .prefault({}),
    outputFolder: z.string().optional(),
  });
}

function optionSchema({ type, choices, range }: QuestionOption): z.ZodType {
  if (type === "switch") return z.boolean();
  if (type === "file") return fileSchema();
  if (type === "text") return choices ? z.enum(choices) : z.string();
  return range ? (range.whole ? z.int() : z.number()).min(range.min).max(range.max) : z.number();
}

/** Every point of a sweep names the same files, and must see the same bytes. */
function readingOnce(host: Host): Asked["host"] {
  const once = <T>(read: (name: string, namedIn?: string) => T): typeof read => {
    const known = new Map<string, T>();
    return (name, namedIn) => {
      const key = JSON.stringify([name, namedIn]);
      if (!known.has(key)) known.set(key, read(name, namedIn));
      return known.get(key) as T;
    };
  };
  return {
    onProgress: host.onProgress?.bind(host),
    signal: host.signal,
    startWorkers: host.startWorkers?.bind(host),
    cache: host.cache ?? new ReadingCache(),
    readFile: once((name, namedIn) => host.readFile?.(name, namedIn)),
    readFolder: once((name, namedIn) => host.readFolder?.(name, namedIn)),
  };
}
