import type { Article } from "./articles.ts";

/** Works something out once for each article, however many of its sentences ask. */
export function perArticle<Value>(
  compute: (article: Article) => Value,
): (article: Article) => Value {
  const known = new WeakMap<Article, Value>();
  return (article) => {
    if (!known.has(article)) known.set(article, compute(article));
    return known.get(article) as Value;
  };
}
