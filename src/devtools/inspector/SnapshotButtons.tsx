import { useRef, type ReactElement } from 'react'
import { messageOf } from '../../codec/messageOf.js'
import type { Recorder } from '../model/Recorder.js'
import { exportSnapshot, importSnapshot } from '../model/snapshotFile.js'
import { countOf, listSome } from '../values/words.js'
import type { Notice } from './workspace.js'

interface Props {
  onNotice(notice: Notice): void
  recorder: Recorder
}

/** Saves the ecosystem's state to a file, and loads it from one. */
export function SnapshotButtons({ onNotice, recorder }: Props): ReactElement {
  const { ecosystem } = recorder
  const picker = useRef<HTMLInputElement>(null)

  function save(): void {
    const { count, skipped, text } = exportSnapshot(ecosystem)
    const rest = skipped.length > 0 ? ` Left out, as not serialisable: ${listSome(skipped)}.` : ''
    download(`${ecosystem.id}.snapshot.json`, text)
    onNotice({ text: `Exported ${countOf(count, 'state')}.${rest}` })
  }

  async function load(file: File): Promise<void> {
    try {
      const count = importSnapshot(ecosystem, new Uint8Array(await file.arrayBuffer()))
      onNotice({ text: `Imported ${countOf(count, 'state')} from ${file.name}.` })
    } catch (error) {
      onNotice({ isError: true, text: `${file.name} was not imported. ${messageOf(error)}` })
    }
    recorder.refresh()
  }

  return (
    <>
      <button className="quiet" onClick={save} title="Save a snapshot to a file">
        Export
      </button>
      <button className="quiet" onClick={() => picker.current?.click()} title="Load a snapshot">
        Import
      </button>
      <input
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0]
          if (file) void load(file)
          // Otherwise the same file could not be picked twice in a row.
          currentTarget.value = ''
        }}
        ref={picker}
        type="file"
      />
    </>
  )
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  Object.assign(document.createElement('a'), { download: name, href }).click()
  setTimeout(() => URL.revokeObjectURL(href), 10_000)
}
