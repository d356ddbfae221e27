/** What `need` and `useAtomData` give for a state: its data if it has a status, or else itself. */
export type DataOf<State> = unknown extends State ? State : State extends {
    isLoading: boolean;
    status: infer Status;
    data?: unknown;
} ? 'success' extends Status ? Required<State>['data'] : [Status] extends ['error' | 'loading' | 'pending'] ? never : State : State;
