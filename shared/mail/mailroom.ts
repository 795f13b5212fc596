import type { Post } from '../platform/mail/post.ts';
import type { Provider } from '../platform/mail/provider.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import type { Store } from '../platform/store/table.ts';
import type { RecentRows } from './recent-rows.ts';

export interface Mailroom {
  store: Store;
  post: Post;
  bucket: Pick<Bucket, 'get'>;
  provider: Provider;
  /** Lives as long as the function. Without it, every mail reads its wording. */
  recent?: RecentRows;
}
