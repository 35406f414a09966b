import { readFile } from "node:fs/promises";
import type { Deployment } from "./deployment.ts";

const shipped = (name: string): Promise<string> => readFile(new URL(name, import.meta.url), "utf8");

export const buildWorker = (): Promise<string> => shipped("worker.js");

export const readDeployment = async (): Promise<Deployment> =>
  JSON.parse(await shipped("deployment.json"));
