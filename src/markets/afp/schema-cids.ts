import type { Metadata } from "./components.ts";

// The CIDs of the protocol's published JSON Schemas. A key of its own tells each richer type apart.

function ofSpace(space: Metadata["outcome_space"]): string {
  if ("frequency" in space) return "bafyreid35a67db4sqh4fs6boddyt2xvscbqy6nqvsp5jjur56qhkw4ixre";
  if ("units" in space) return "bafyreihn3oiaxffe4e2w7pwtreadpw3obfd7gqlogbcxm56jc2hzfvco74";
  return "bafyreicheoypx6synljushh7mq2572iyhlolf4nake2p5dwobgnj3r5eua";
}

function ofPoint(point: Metadata["outcome_point"]): string {
  if ("observation" in point) return "bafyreidzs7okcpqiss6ztftltyptqwnw5e5opsy5yntospekjha4kpykaa";
  if ("outcome" in point) return "bafyreihur3dzwhja6uxsbcw6eeoj3xmmc4e3zkmyzpot5v5dleevxe5zam";
  return "bafyreibnfg6nq74dvpkre5rakkccij7iadp5rxpim7omsatjnrpmj3y7v4";
}

const ofConfig = (config: Metadata["oracle_config"]): string =>
  "evaluation_api_spec" in config
    ? "bafyreiaw34o6l3rmatabzbds2i2myazdw2yolevcpsoyd2i2g3ms7wa2eq"
    : "bafyreifcec2km7hxwq6oqzjlspni2mgipetjb7pqtaewh2efislzoctboi";

export const schemaCidsOf = (metadata: Metadata): Record<keyof Metadata, string> => ({
  outcome_space: ofSpace(metadata.outcome_space),
  outcome_point: ofPoint(metadata.outcome_point),
  oracle_config: ofConfig(metadata.oracle_config),
  oracle_fallback: "bafyreicgr6dfo5yduixjkcifghiulskfegwojvuwodtouvivl362zndhxe",
});
