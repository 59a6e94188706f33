declare module '*?inline' {
  const dataUrl: string;
  export default dataUrl;
}

declare module '*?assemblyscript' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
