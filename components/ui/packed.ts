// Large plain data reaches a client component as one string. React would walk every object of it,
// once to send it and again to draw the first HTML, which is slower than JSON.
import { useMemo } from "react";

export type Packed<Data> = string & { readonly holds?: Data };

export const pack = <Data>(data: Data): Packed<Data> => JSON.stringify(data);

export const useUnpacked = <Data>(packed: Packed<Data>): Data =>
  useMemo(() => JSON.parse(packed) as Data, [packed]);
