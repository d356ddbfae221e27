import { Icon } from './Icon.tsx'

export function Brand() {
  return (
    <h1 className="brand">
      <Icon name="logo" />
      Board
    </h1>
  )
}
