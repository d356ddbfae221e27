import type { ComponentProps } from 'react'
import { Icon, type IconName } from './Icon.tsx'

type Props = ComponentProps<'button'> & { icon: IconName; label: string }

export function IconButton({ icon, label, ...props }: Props) {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </button>
  )
}
