import { readFile } from "node:fs/promises";
import type { Deployment, Script } from "./deployment.ts";

const shipped = (name: string): Promise<string> => readFile(new URL(name, import.meta.url), "utf8");

export const buildWorker = async (): Promise<Script> => JSON.parse(await shipped("worker.json"));

export const readDeployment = async (): Promise<Deployment> =>
  JSON.parse(await shipped("deployment.json"));
