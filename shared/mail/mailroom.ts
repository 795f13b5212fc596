import type { Post } from '../platform/mail/post.ts';
import type { Provider } from '../platform/mail/provider.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import type { Store } from '../platform/store/table.ts';

export interface Mailroom {
  store: Store;
  post: Post;
  bucket: Pick<Bucket, 'get'>;
  provider: Provider;
}
