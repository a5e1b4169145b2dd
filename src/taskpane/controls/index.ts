export { Button, useAction } from "./button";
export { Checkbox, Select } from "./choices";
export { TextField } from "./field";
export { Message } from "./message";
export { NumberField, NumberInput } from "./number-field";
export { MendProduct, withProduct } from "./with-product";
export { WriteControl } from "./write-control";
