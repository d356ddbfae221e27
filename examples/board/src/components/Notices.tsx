import { useAtomState, useAtomValue } from 'ionium/react'
import { announcementAtom, noticeAtom } from '../state/notice.ts'
import { IconButton } from './IconButton.tsx'

export function Notices() {
  const [notice, setNotice] = useAtomState(noticeAtom)
  const announcement = useAtomValue(announcementAtom)

  return (
    <>
      <p className="visually-hidden" aria-live="polite">
        {announcement}
      </p>
      {notice && (
        <div className="notice">
          <p role="alert">{notice}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => setNotice(null)} />
        </div>
      )}
    </>
  )
}
