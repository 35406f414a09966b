// Files that the bundler inlines, by their import attributes.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.client.js" {
  const text: string;
  export default text;
}

declare module "*.png" {
  const bytes: Uint8Array;
  export default bytes;
}

declare module "*.woff2" {
  const bytes: Uint8Array;
  export default bytes;
}
