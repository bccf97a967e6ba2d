/**
 * What is kept between runs to save work, under {@code .vrubka/cache}. All of it can be deleted.
 * Start at {@code CacheFolder}, whose keys are {@code Fingerprint}s.
 */
package vrubka.course.cache;
