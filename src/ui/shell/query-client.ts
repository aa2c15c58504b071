import { QueryClient } from '@tanstack/react-query';

/** Nothing here comes from a server: what was loaded once stays true, and loads offline too. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { staleTime: Infinity, retry: false, networkMode: 'always', structuralSharing: false },
    mutations: { networkMode: 'always' },
  },
});
