import * as React from 'react'

// A bundler writes out each module's import of an external package, so the binding has only this one.
export const {
  createContext,
  createElement,
  startTransition,
  useContext,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useState,
  useSyncExternalStore,
} = React

export const isReact18: boolean = /* @__PURE__ */ React.version.startsWith('18.')
export const hasActivity: boolean = 'Activity' in React
