import type { ReactElement } from 'react'

const paths = {
  close: 'M4 4l8 8M12 4l-8 8',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  logo: 'M13.7 6.2A6 6 0 1 1 9.8 2.3M8 7a1 1 0 1 0 0 2 1 1 0 0 0 0-2M12.3 3a.7.7 0 1 0 0 1.4.7.7 0 0 0 0-1.4',
  minus: 'M3.5 8h9',
  plus: 'M3.5 8h9M8 3.5v9',
  theme: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11v11M10 3.2v9.6M11.7 4.2v7.6',
}

interface Props {
  name: keyof typeof paths
}

/** A line drawing in the colour of the text. */
export function Icon({ name }: Props): ReactElement {
  return (
    <svg aria-hidden className="icon" viewBox="0 0 16 16">
      <path d={paths[name]} />
    </svg>
  )
}

/** A button that shows only an icon, and has `label` as its name and its tooltip. */
export function IconButton(props: Props & { label: string; onClick(): void }): ReactElement {
  return (
    <button aria-label={props.label} className="quiet" onClick={props.onClick} title={props.label}>
      <Icon name={props.name} />
    </button>
  )
}
