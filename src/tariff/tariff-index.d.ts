declare module 'virtual:tariff-index' {
  const abouts: import('./schema').About[];
  export default abouts;
}
